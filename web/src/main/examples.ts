// The examples of the page's menu, by their titles.
import bakery from "../../../examples/bakery.dot";
import breakfast from "../../../examples/breakfast.dot";
import divisors from "../../../examples/divisors.txt";
import release from "../../../examples/release.csv";
import shop from "../../../examples/shop.mmd";

export const EXAMPLES = new Map([
  ["A bakery (DOT)", bakery],
  ["A shop, with groups (Mermaid)", shop],
  ["A release that needs a crossing (CSV)", release],
  ["Breakfast, with no crossing (DOT)", breakfast],
  ["Divisors (edge list)", divisors],
]);
