class Main { main : Int; };  -- error: class `Main` has no method `main`
