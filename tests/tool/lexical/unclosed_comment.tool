// error at 3: this comment is never closed
program P {
  /* println(1);
}
