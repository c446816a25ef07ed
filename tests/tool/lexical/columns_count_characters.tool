program P {
	println("日本語" + true);  // error: an operand of `+` // column: 18
}
