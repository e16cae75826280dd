// Finds places by name, street or id, whatever the case, accents, punctuation and spacing.

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i", ħ: "h" };

const wordsOf = (text) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/\P{ASCII}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

function searchKeys(place) {
  const labels = [place.name ?? "", place.id].map(wordsOf);
  const words = [...labels, wordsOf(place.street ?? "")].flat();
  return { labels, words, letters: [...labels, wordsOf(place.street ?? "")].map((label) => label.join("")).join(" ") };
}

/** From the best kind of match to the worst. Spacing counts at first, since "1-3 Mill Lane" is not "13 Mill Lane". */
const MATCHES = [
  { exact: true, test: (place, query) => place.name === query.text || place.id === query.text },
  { exact: true, test: ({ keys }, query) => keys.labels.some((label) => label.join(" ") === query.words.join(" ")) },
  { exact: true, test: ({ keys }, query) => keys.labels.some((label) => label.join("") === query.letters) },
  { test: ({ keys }, query) => query.words.every((word) => keys.words.includes(word)) },
  { test: ({ keys }, query) => query.words.every((word) => keys.words.some((key) => key.startsWith(word))) },
  { test: ({ keys }, query) => keys.letters.includes(query.letters) },
];

const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });

const byName = (a, b) => NATURAL_ORDER.compare(a.name ?? a.id, b.name ?? b.id);

/** The matching `places`, best first, and the one that is `meant` if the text leaves no doubt. */
function search(text, among = plan.places) {
  const words = wordsOf(text);
  const query = { text: text.trim(), words, letters: words.join("") };
  const kinds = words.length ? MATCHES : MATCHES.slice(0, 1);
  among.forEach((place) => (place.keys ??= searchKeys(place)));
  const found = among
    .map((place) => ({ place, rank: kinds.findIndex(({ test }) => test(place, query)) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || byName(a.place, b.place));
  const [best, next] = found;
  const certain = best && (!next || (MATCHES[best.rank].exact && next.rank > best.rank));
  return { places: found.map(({ place }) => place), meant: certain ? best.place : undefined };
}
