// This recipe is a test itself.
import "./.cache/project/pager.test";
