program P {
  println(2147483648);  // error: `2147483648` is too large // hint: the largest is 2147483647
}
