package mutation

import (
	"bytes"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

func schemas(t *testing.T) map[string]*jsonschema.Schema {
	t.Helper()
	compiler, byKind := jsonschema.NewCompiler(), map[string]*jsonschema.Schema{}
	for _, kind := range kernel.Kinds() {
		schema, err := compiler.Compile("../../../../schema/json/" + kind + ".json")
		if err != nil {
			t.Fatalf("the kind %s needs a JSON Schema: %v", kind, err)
		}
		byKind[kind] = schema
	}
	return byKind
}

// validate reads YAML as an editor would, with YAML's own types for the scalars.
func validate(schema *jsonschema.Schema, text string) error {
	var typed any
	if err := yaml.Unmarshal([]byte(text), &typed); err != nil {
		return err
	}
	data, err := json.Marshal(typed)
	if err != nil {
		return err
	}
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
	if err != nil {
		return err
	}
	return schema.Validate(value)
}

func TestCertificatesFitTheirJSONSchemas(t *testing.T) {
	byKind := schemas(t)
	for _, s := range slices.Concat(certificates(t, fixtures), certificates(t, committed)) {
		if byKind[s.kind] == nil {
			t.Errorf("%s: no schema for the kind %s", s.id, s.kind)
		} else if err := validate(byKind[s.kind], strings.Join(s.lines, "")); err != nil {
			t.Errorf("%s: %v", s.id, err)
		}
	}
}

// With every scalar quoted, and a key dropped from or added to any mapping, the
// schema and the kernel agree on which keys are required and which unknown.
func TestJSONSchemasHaveTheKeysOfTheKernel(t *testing.T) {
	byKind, tried := schemas(t), map[string]bool{}
	for _, s := range certificates(t, fixtures) {
		for _, p := range places(s.doc) {
			if tried[s.kind+p.name] || len(p.path) == 0 {
				continue
			}
			tried[s.kind+p.name] = true
			last := len(p.path) - 1
			for name, change := range map[string]func(*check.Node){
				"without": func(n *check.Node) { n.Items = slices.Delete(n.Items, p.path[last], p.path[last]+1) },
				"beside":  func(n *check.Node) { n.Items = append(n.Items, &check.Node{Key: "stray", Text: "1"}) },
			} {
				if p.Key == "" {
					continue
				}
				doc := changed(s.doc, p.path[:last], change)
				_, err := kernel.Parse(doc, check.DefaultLimits())
				failure, _ := errors.AsType[*condition.Error](err)
				refused := failure != nil && slices.Contains([]string{"format.missing", "format.unknown"}, failure.Condition)
				if misfit := validate(byKind[s.kind], flow(doc)); refused != (misfit != nil) {
					t.Errorf("%s %s %s: the kernel says %v, the schema %v", s.id, name, p.name, err, misfit)
				}
			}
		}
	}
}
