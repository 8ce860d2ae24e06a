// The build turns these files into their text.
declare module "*.txt" {
  const text: string;
  export default text;
}
declare module "*.dot" {
  export { default } from "*.txt";
}
declare module "*.csv" {
  export { default } from "*.txt";
}
declare module "*.mmd" {
  export { default } from "*.txt";
}
