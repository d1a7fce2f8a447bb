package heap

import (
	"fmt"
	"os"
	"regexp"
	"testing"
	"unsafe"
)

func TestTheKernelHasTakenTheAdvice(t *testing.T) {
	_, isTuned := os.LookupEnv("GODEBUG")
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil || isTuned {
		t.Skip("there are no huge pages, or none were asked for")
	}
	maps, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Fatal(err)
	}
	address := uintptr(unsafe.Pointer(landmark))
	for _, area := range regexp.MustCompile(`(?ms)^(\w+-\w+) .*?^VmFlags:(.*?)$`).FindAllSubmatch(maps, -1) {
		var from, to uintptr
		fmt.Sscanf(string(area[1]), "%x-%x", &from, &to)
		if from <= address && address < to && regexp.MustCompile(`\bhg\b`).Match(area[2]) {
			return
		}
	}
	t.Errorf("no area that is marked for huge pages holds %#x", address)
}
