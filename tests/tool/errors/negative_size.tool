program P {
  do(new Int[0 - 3]);  // runtime error: negative size -3
}
