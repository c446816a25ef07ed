-- flags: -I lib
-- error at Faulty.cl:1: must be `Int`
import Faulty;
class Main { main() : Object { 0 }; };
