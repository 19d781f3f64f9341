// Costs are exact, so typed numbers are compared as fractions.

const NUMBER = /^([+-]?)(?=\d|[.,]\d)(\d*)(?:[.,](\d*)|\/(0*[1-9]\d*))?$/;

/**
 * Reads 3, −2.5, 2,5 or 7/2.
 * @param {string} text
 * @returns {[above: bigint, below: bigint] | undefined}
 */
export function fractionOf(text) {
  const match = NUMBER.exec(text.replace(/\s/g, "").replace(/[−–]/, "-"));
  if (!match) return undefined;
  const [, sign, whole, decimals = "", divisor = "1"] = match;
  return [BigInt(sign + whole + decimals), BigInt(divisor) * 10n ** BigInt(decimals.length)];
}

/**
 * @param {string} one
 * @param {string} other
 */
export function isSameNumber(one, other) {
  const [first, second] = [fractionOf(one), fractionOf(other)];
  return Boolean(first && second && first[0] * second[1] === second[0] * first[1]);
}
