program P {
  println(new Int[2][5]);  // runtime error: index 5 is outside an array of length 2
}
