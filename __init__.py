"""The K shortest paths of a network, ranked or traced step by step."""
