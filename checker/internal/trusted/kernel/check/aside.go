package check

// Aside runs a part of the check that reads text from elsewhere. Its failures point to the field now in hand.
func (c *Check) Aside(part func(*Check)) {
	field := c.field
	defer c.At(field)
	part(c)
}
