class Main { main() : Object { 0 }; };
import List;  -- error: but found `import` -- hint: imports stand before the first class
