-- flags: --std=stanford
import List;  -- error: `import` is an extension, which --std=stanford refuses
class Main { main() : Object { new List }; };
