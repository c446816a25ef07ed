import List;
class Greeter { word() : String { "hello" }; };
