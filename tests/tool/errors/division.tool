program P {
  println((0 - 2147483647 - 1) / (0 - 1));  // expect: -2147483648
  do(1 / 0);                                // runtime error: division by zero
}
