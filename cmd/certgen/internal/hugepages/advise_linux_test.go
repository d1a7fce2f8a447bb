package hugepages

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"unsafe"
)

func TestHeapIsAdvised(t *testing.T) {
	if _, set := os.LookupEnv("GODEBUG"); set {
		t.Skip("GODEBUG is set")
	}
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil {
		t.Skip("the kernel has no transparent huge pages")
	}
	if flags := mappingFlags(t, uintptr(unsafe.Pointer(marker))); !slices.Contains(flags, "hg") {
		t.Errorf("the mapping that holds the marker has flags %v, without hg", flags)
	}
}

func TestMarkerIsOnTheHeap(t *testing.T) {
	defer func(first *byte) { marker = first }(marker)
	if n := testing.AllocsPerRun(100, func() { placeMarker() }); n != 1 {
		t.Errorf("placing the marker makes %v heap allocations, not 1", n)
	}
}

func TestGODEBUGStopsTheAdvice(t *testing.T) {
	if _, set := os.LookupEnv("GODEBUG"); set {
		if marker != nil {
			t.Error("the heap was advised although GODEBUG is set")
		}
		return
	}
	for _, setting := range []string{"GODEBUG=", "GODEBUG=disablethp=1"} {
		again := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		again.Env = append(os.Environ(), setting)
		if output, err := again.CombinedOutput(); err != nil {
			t.Errorf("with %s: %v\n%s", setting, err, output)
		}
	}
}

// mappingFlags returns the kernel's flags on the mapping that holds address.
func mappingFlags(t *testing.T, address uintptr) []string {
	t.Helper()
	smaps, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Skip(err)
	}
	holds := false
	for line := range strings.Lines(string(smaps)) {
		var low, high uintptr
		if _, err := fmt.Sscanf(line, "%x-%x", &low, &high); err == nil {
			holds = low <= address && address < high
		} else if flags, ok := strings.CutPrefix(line, "VmFlags:"); ok && holds {
			return strings.Fields(flags)
		}
	}
	t.Fatalf("no mapping holds address %#x", address)
	return nil
}
