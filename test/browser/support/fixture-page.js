/** What the tests do to a page of fixtures/controls.jsx. */
export function controlsOf(tab) {
  return {
    set: (patch, options = {}) => tab.evaluate((...call) => window.set(...call), patch, options),
    async open(url) {
      await tab.goto(url);
      await tab.becomes(true, () => "set" in window);
    },
  };
}
