program P {}
class A {
  var _count: Int;  // error: starts with an underscore
}
