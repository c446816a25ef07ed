-- error at 3: this comment is never closed
class Main { main() : Object { 0 }; };
(* one (* two *)
