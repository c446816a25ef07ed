program P {
  println(new Int[2][0 - 1]  // runtime error: index -1 is outside
          + 1 / 0);
}
