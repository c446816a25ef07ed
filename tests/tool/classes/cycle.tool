program P {}
class Tail extends Hen {}
class Hen extends Egg {}    // error: `Hen` inherits from itself // hint: Hen -> Egg -> Hen
class Egg extends Hen {}
class Self extends Self {}  // error: `Self` inherits from itself
