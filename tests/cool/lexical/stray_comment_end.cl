class Main { main() : Object { 0 }; };
*)  -- error: this `*)` closes no comment
