// The build turns a module into the text that `load` takes.
declare module "*.wasm" {
  const packed: string;
  export default packed;
}
