export const readBoolean = (text: string): unknown =>
  /^(true|1|on|yes)$/i.test(text) || (/^(false|0|off|no)$/i.test(text) ? false : text);
