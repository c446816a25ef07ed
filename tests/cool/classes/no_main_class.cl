class Other { main() : Object { 0 }; };  -- error: the program has no class `Main`
