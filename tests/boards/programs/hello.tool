program Hello {
  println("Hello, world!");  // expect: Hello, world!
}
