// The `judge` methods of fatigue_helpers/course/exercises.py, on the keys that answers.py writes.
// Change the two together: a test compares them. A verdict is [right, HTML of the reply].

function isClose(a, b, tolerance) {
  const size = Math.max(Math.abs(a), Math.abs(b));
  return a === b || (size < Infinity && Math.abs(a - b) <= tolerance * size);
}

function rounded(value) {
  const size = Math.abs(value);
  if (size === Infinity) return "infinite";
  const style = { roundingMode: "halfEven", useGrouping: size >= 1e4 };
  if (size >= 1e7 || (size && size < 1e-5)) style.notation = "scientific";
  if (size >= 1000 && size < 1e7) style.maximumFractionDigits = 0;
  else style.maximumSignificantDigits = 4;
  const text = new Intl.NumberFormat("en", style).format(size.toPrecision(60)); // exact, for ties
  return (value < 0 ? "−" : "") + text.toLowerCase();
}

function judgeNumber(key, value) {
  const [answer, tolerance] = [Number(key.answer), key.tolerance];
  if (isClose(value, answer, tolerance)) return [true, key.right];
  const slips = key.slips.filter(([wrong]) => isClose(value, Number(wrong), tolerance));
  if (slips.length) return [false, slips.map(([, reply]) => reply).join(" Or: ")];
  if (isClose(value, answer, Math.min(5 * tolerance, tolerance + 0.1))) {
    return [false, "You are close. Keep more digits in the steps on the way."];
  }
  const power = Math.round(Math.log10(value / answer));
  if (power && Math.abs(power) <= 12 && isClose(value, answer * 10 ** power, tolerance)) {
    const how = `${rounded(10 ** Math.abs(power))} times too ${power > 0 ? "large" : "small"}`;
    return [false, `That is ${how}. Check the units and the powers of ten.`];
  }
  return [false, `${rounded(value)} is not the answer. Check the units, or open the hint.`];
}

const lettersOf = (text) => text.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase();

function judgeChoice(key, typed) {
  const chosen = key.replies.find(([option]) => lettersOf(option) === lettersOf(typed));
  if (chosen) return [chosen[0] === key.answer, chosen[1]];
  const options = key.replies.map(([option]) => `"${option}"`).sort();
  return [false, `Answer with one of ${options.join(", ")}.`];
}

function judgeSelection(key, typed) {
  const replies = new Map(key.replies);
  const text = typed.replace(/\band\b/gi, " ");
  const wrongIn = (chosen) =>
    [...chosen, ...key.answer].filter((c) => chosen.includes(c) !== key.answer.includes(c)).sort();
  let chosen = lettersOf(text);
  // An "e" between letters is Portuguese for "and", unless it can be the right letter E.
  if (wrongIn(chosen).length || (text !== text.toUpperCase() && text !== text.toLowerCase())) {
    chosen = lettersOf(text.replace(/(\w),?\s+e\s+(?=\w)/gi, "$1,"));
  }
  if (!chosen || ![...chosen].every((letter) => replies.has(letter))) {
    return [false, `Answer with letters from ${[...replies.keys()].join(", ")}.`];
  }
  const [wrong] = wrongIn(chosen);
  return wrong ? [false, replies.get(wrong)] : [true, `The answer is ${[...key.answer].join(", ")}.`];
}

function judge(key, given) {
  return { Number: judgeNumber, Choice: judgeChoice, Selection: judgeSelection }[key.kind](key, given);
}
