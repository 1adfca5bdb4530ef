module consumer {
  requires io.lcdkit.mock;
}
