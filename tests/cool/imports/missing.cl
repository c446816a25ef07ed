-- flags: -I lib
import Absent;  -- error: there is no file `Absent.cl` in `.`, `lib` or the bundled library
class Main { main() : Object { new Absent }; };
