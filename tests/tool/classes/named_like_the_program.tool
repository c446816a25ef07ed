program P {}  // note: the program is named here
class P {}    // error: the same name as the program
