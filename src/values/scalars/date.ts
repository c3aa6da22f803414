const DAY_TIME_OFFSET =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?))?$/;

export function readDate(text: string): unknown {
  const [, day = "", time = "", hours, minutes = "00"] = DAY_TIME_OFFSET.exec(text.toUpperCase()) ?? [];
  const date = new Date(day + (time && time + (hours ? `${hours}:${minutes}` : "Z")));
  // Engines roll 30 February over into March.
  return !isNaN(+date) && new Date(day).getUTCDate() === +day.slice(-2) ? date : text;
}
