-- error at 2: this string is never closed
class Main { main() : Object { "abc\