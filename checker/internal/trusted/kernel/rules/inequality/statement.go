package inequality

import (
	"fmt"

	"beattycert/checker/internal/trusted/kernel/list"
)

func (claim *Claim) Statement() string {
	text := claim.Text() + claim.Where() + "."
	if len(claim.Variables) == 0 {
		return text
	}
	return "For all real " + list.Join(claim.Variables, " and ") + ": " + text
}

func (v Variable) String() string { return fmt.Sprintf("%s in %v", v.Name, v.Range) }

func (b box) String() string { return list.Join(b.faces, " x ") }
