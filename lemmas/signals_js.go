package lemmas

import "os"

// watchSignals returns a channel on which nothing arrives: a browser sends no signals.
func watchSignals() <-chan os.Signal { return nil }
