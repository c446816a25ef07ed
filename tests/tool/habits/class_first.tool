class Main {  // error: expected `program` or `object` // hint: a file starts with
}
