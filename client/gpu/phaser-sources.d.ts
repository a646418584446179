// Phaser's typings cover only its whole bundle, so phaser.ts gives each source file its type.
declare module "phaser/src/*" {
  const exported: unknown;
  export default exported;
}
