program P {
  println(010);         // expect: 10
  println(2147483647);  // expect: 2147483647
}
