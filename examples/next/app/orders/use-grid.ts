import { useRoute } from "hrefine/next";
import { orderGrid } from "../routes";

/** The rows come from the server, so no change is shallow. Back undoes each one. */
export const useGrid = () => useRoute(orderGrid, { shallow: false, history: "push" });
