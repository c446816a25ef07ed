class Main { main(n : Int) : Int { n }; };  -- error: `main` cannot have parameters
