"""Measures the player in Chromium against a Streamlit rerun, and prints Markdown tables.

Run it on a quiet machine: python benchmarks/player.py [ALGORITHM …]
Naming algorithms measures only their long runs.
"""

import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from random import Random
from statistics import median

from playwright.sync_api import Page, sync_playwright

from kpaths import ALGORITHMS, KPathsError
from kpaths.algorithms.algorithm import Problem
from kpaths.algorithms.goal import Goal
from kpaths.algorithms.running import Run, record
from kpaths.examples.generators import random_network
from kpaths.visual.exports.html import player_html
from kpaths.visual.fold import tell
from kpaths.visual.player import payload
from kpaths.visual.scene import TREE, Story

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "support"))
from chromium import FLAGS, find_chromium  # type: ignore[import-not-found]
from legibility import town  # type: ignore[import-not-found]
from server import free_port, running_app  # type: ignore[import-not-found]

TREE_SIZES = [30, 500, 5_000]
LONG_RUN = 20_000
TOWNS = [(25, False), (144, False), (144, True)]  # nodes, and whether it has no cycle
TOWN_FOR_ONE_PATH = (10_000, False)
SEARCHES_FOR_MINUTES = "dissimilar"  # at such a K, as one step may pass over thousands of paths
IN_THE_APP = ["yen-classic", "eppstein", "azevedo"]
PRESSES, RERUNS, JUMPS = 30, 7, 10

# A message posted from an animation frame arrives once that frame has been painted.
STOPWATCH = """
window.painted = () => new Promise((resolve) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now());
    port2.postMessage(null);
}));
const drawn = () => new Promise((resolve) =>
    addEventListener("message", (event) => event.data === "drawn" && resolve()));
window.firstDrawn = drawn();
addEventListener("keydown", ({ timeStamp }) => {
    const ready = document.querySelector(".kp") ? Promise.resolve() : drawn();
    window.elapsed = ready.then(painted).then((now) => now - timeStamp);
}, true);
"""
JUMP = """async (root, step) => {
    const start = performance.now();
    root.player.transport.jump(step);
    return await painted() - start;
}"""


def story_with(steps: int) -> Story:
    graph = random_network(nodes=20, density=3, max_cost=20, seed=1)
    source, *_, target = graph
    return tell(record(graph, source, target, steps, "eppstein", max_steps=steps))


def long_run(algorithm: str) -> Callable[[], Run] | None:
    """Return what fills a trace on the smallest town that can, or None if none does."""
    options = ALGORITHMS[algorithm].options
    goal = Goal("toll" if "second" in options else None, limit=10**6 if "limit" in options else None)
    for size, acyclic in [TOWN_FOR_ONE_PATH] if ALGORITHMS[algorithm].problem is Problem.ONE_PATH else TOWNS:
        graph = town(size, seed=1, acyclic=acyclic)
        ends = graph.graph["source"], graph.graph["target"]
        run = partial(record, graph, *ends, LONG_RUN, algorithm, max_steps=LONG_RUN, goal=goal)
        with suppress(KPathsError):
            if len(run().events) == LONG_RUN:
                return run
    return None


def step_reaching(story: Story, size: int) -> int:
    """Return the first step at which the tree has that many nodes."""
    nodes, count = story.panels[TREE].nodes, 0
    for index, step in enumerate(story.steps):
        new = (change.key for change in step.changes if change.before is None)
        count += sum(key.view == TREE and key.item in nodes for key in new)
        if count >= size:
            return index
    raise ValueError(f"The tree never has {size} nodes.")


def open_story(page: Page, file: Path, story: Story, step: int = 0) -> None:
    file.write_text(player_html(payload(story, step=step)), encoding="utf-8")
    page.goto(file.as_uri())
    page.evaluate("painted()")


def key_times(page: Page, count: int) -> list[float]:
    times = []
    for _ in range(count):
        page.wait_for_timeout(500)
        page.keyboard.press("ArrowRight")
        times.append(page.evaluate("elapsed"))
    return times


def slowest_jump(page: Page, story: Story) -> float:
    steps = [len(story.steps) - 1, 0, *Random(1).sample(range(len(story.steps)), JUMPS)]
    return max(float(page.locator(".kp").evaluate(JUMP, step)) for step in steps)


def usual_step(page: Page, story: Story) -> float:
    page.locator(".kp").evaluate(JUMP, len(story.steps) // 2)
    return median(key_times(page, RERUNS))


@contextmanager
def rerunning_app() -> Iterator[str]:
    port = free_port()
    options = ["--server.address=127.0.0.1", f"--server.port={port}", "--server.headless=true"]
    script = str(Path(__file__).with_name("player_rerun.py"))
    command = [sys.executable, "-m", "streamlit", "run", script, *options, "--browser.gatherUsageStats=false"]
    url = f"http://127.0.0.1:{port}"
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as app:
        try:
            while app.poll() is None and not answers(url):
                time.sleep(0.2)
            yield url
        finally:
            app.kill()


def answers(url: str) -> bool:
    with suppress(OSError), urllib.request.urlopen(url):
        return True
    return False


def print_stepping(page: Page, file: Path) -> None:
    print("| tree nodes | key to picture, median | slowest | Streamlit rerun with pyvis | ratio |")
    print("|--:|--:|--:|--:|--:|")
    longest = story_with(TREE_SIZES[-1])
    with rerunning_app() as url:
        for size in TREE_SIZES:
            step = step_reaching(longest, size)
            open_story(page, file, story_with(step + PRESSES), step)
            times = key_times(page, PRESSES)
            page.goto(f"{url}/?nodes={size}")
            page.evaluate("firstDrawn")
            ours, theirs = median(times), median(key_times(page, RERUNS))
            print(
                f"| {size:,} | {ours:.0f} ms | {max(times):.0f} ms"
                f" | {theirs:,.0f} ms | {theirs / ours:.0f}× |"
            )


def print_opening(page: Page, file: Path, algorithms: Iterable[str]) -> None:
    print("| algorithm | nodes | steps | run | tell | pack and show | in all | file | step | slowest jump |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|")
    for algorithm in algorithms:
        if not (make := long_run(algorithm)):
            print(f"| {algorithm} | no town fills its trace |")
            continue
        page.goto("about:blank")
        start = time.perf_counter()
        run = make()
        ran = time.perf_counter()
        story = tell(run)
        told = time.perf_counter()
        open_story(page, file, story)
        shown = time.perf_counter()
        print(
            f"| {algorithm} | {len(run.graph):,} | {len(run.events):,} | {ran - start:.1f} s"
            f" | {told - ran:.1f} s | {shown - told:.1f} s | {shown - start:.1f} s"
            f" | {file.stat().st_size / 1e6:.1f} MB | {usual_step(page, story):.0f} ms"
            f" | {slowest_jump(page, story):.0f} ms |",
            flush=True,
        )
        del run, story


def print_opening_in_app(page: Page, folder: Path) -> None:
    print("| algorithm | start plays after | whole run after |")
    print("|---|--:|--:|")
    with running_app(folder) as url:
        page.goto(url)  # the server's first visitor also pays for its imports
        page.locator(".kp").wait_for()
        for algorithm in IN_THE_APP:
            start = time.perf_counter()
            page.goto(f"{url}/?network=random:nodes=20,density=3,max_cost=20&k=20000&algorithm={algorithm}")
            page.locator(".kp").wait_for()
            playing = time.perf_counter()
            page.get_by_role("button", name="Take away").wait_for(timeout=120_000)
            print(f"| {algorithm} | {playing - start:.1f} s | {time.perf_counter() - start:.1f} s |")


def main() -> None:
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=find_chromium(playwright), args=FLAGS)
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.add_init_script(STOPWATCH)
        file, chosen = Path(folder, "player.html"), sys.argv[1:]
        print_opening(page, file, chosen or [name for name in ALGORITHMS if name != SEARCHES_FOR_MINUTES])
        if not chosen:
            print()
            print_stepping(page, file)
            print()
            print_opening_in_app(page, Path(folder))


if __name__ == "__main__":
    main()
