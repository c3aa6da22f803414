/** Ends the run with one plain line that scripts can read. */
export default class CountReporter {
  onTestRunEnd(modules, errors) {
    const count = (state) => modules.flatMap((module) => [...module.children.allTests(state)]).length;
    const unloaded = modules.filter((module) => module.errors().length).length;
    console.log(`${count("passed")} passed, ${count("failed") + unloaded + errors.length} failed`);
  }
}
