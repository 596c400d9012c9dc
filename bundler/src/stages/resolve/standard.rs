//! What is known about the standard library, whose source is not loaded.

use crate::model::{Name, Namespace};
use crate::syntax::tokens::{EXPRESSION_MACROS, listed};

const PRIMITIVES: &str =
    "bool char str f16 f32 f64 f128 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";
const PRELUDE: &str = "AsMut AsRef AsyncFn AsyncFnMut AsyncFnOnce Box Clone Copy Default \
    DoubleEndedIterator Drop Eq Err ExactSizeIterator Extend Fn FnMut FnOnce From FromIterator \
    Future Into IntoFuture IntoIterator Iterator None Ok Option Ord PartialEq PartialOrd Result \
    Send Sized Some String Sync ToOwned ToString TryFrom TryInto Unpin Vec align_of align_of_val \
    drop size_of size_of_val";
const OTHER_MACROS: &str = "assert_matches cfg cfg_select column compile_error concat \
    debug_assert_matches env file include include_bytes include_str is_x86_feature_detected line \
    macro_rules matches module_path option_env stringify thread_local try";
const ATTRIBUTES: &str = "Debug Hash allow automatically_derived clippy cold default deny deprecated \
    diagnostic doc expect export_name forbid global_allocator inline link link_name link_section \
    macro_export macro_use must_use no_mangle non_exhaustive path repr rustfmt target_feature \
    track_caller used warn";
/// Common imports that are not traits, and so are needed only where they are named.
const TYPES: &str = "Arc BTreeMap BTreeSet BinaryHeap Bound Box BufReader BufWriter Cell Cow \
    Duration Entry ErrorKind File Formatter HashMap HashSet Instant LinkedList MaybeUninit Mutex \
    NonNull OnceCell OnceLock Ordering Path PathBuf PhantomData Range RangeInclusive Rc RefCell \
    Result Reverse Stdin StdinLock Stdout StdoutLock String SystemTime UnsafeCell Vec VecDeque Wrapping";
/// The traits that old code uses as types, without `dyn`.
const OBJECT_TRAITS: &str = "Any BufRead Debug Display DoubleEndedIterator Error ExactSizeIterator \
    Hasher Iterator Read Seek ToString Write";

/// The traits that `std` implements for each number with several other types.
const ARITHMETIC: &str = "Add BitAnd BitOr BitXor Div From Mul Product Rem Shl Shr Sub Sum TryFrom";

pub fn is_number(name: &str) -> bool {
    is_primitive(name) && !listed("bool char str", name)
}

pub fn is_arithmetic(trait_name: &str) -> bool {
    listed(ARITHMETIC, trait_name.trim_end_matches("Assign"))
}

/// Whether every type implements the trait with itself as the argument.
pub fn is_reflexive(trait_name: &str) -> bool {
    listed("Borrow BorrowMut From Into TryFrom TryInto", trait_name)
}

pub fn is_crate(name: &str) -> bool {
    listed("std core alloc proc_macro test", name)
}

pub fn is_primitive(name: &str) -> bool {
    listed(PRIMITIVES, name)
}

/// Whether `name` needs no import.
pub fn is_in_prelude(name: &str, namespace: Namespace) -> bool {
    match namespace {
        Namespace::Macro => listed(EXPRESSION_MACROS, name) || listed(OTHER_MACROS, name),
        _ => is_primitive(name) || listed(PRELUDE, name),
    }
}

/// The full path of a name that needs no import, for an import that gives it another.
pub fn prelude_path(name: &Name, namespace: Namespace) -> Option<Vec<Name>> {
    let is_there = match namespace {
        Namespace::Value => listed(PRELUDE, name),
        _ => is_in_prelude(name, namespace),
    };
    is_there.then(|| vec!["std".into(), "prelude".into(), name.clone()])
}

pub fn is_attribute(name: &str) -> bool {
    listed(ATTRIBUTES, name) || listed(PRELUDE, name)
}

pub fn is_object_trait(path: &[Name]) -> bool {
    match path {
        [.., module, last] if &**last == "Error" => &**module == "error",
        [.., last] => listed(OBJECT_TRAITS, last),
        [] => false,
    }
}

pub fn may_be_trait(path: &[Name]) -> bool {
    let [first, .., last] = path else { return false };
    !is_crate(first) || (is_camel_case(last) && !listed(TYPES, last))
}

/// Naming conventions tell the namespace of most standard items.
pub fn is_surely_in(path: &[Name], namespace: Namespace) -> bool {
    let [first, .., last] = path else { return namespace == Namespace::Type };
    is_crate(first)
        && match namespace {
            Namespace::Type => path.len() == 2 || is_camel_case(last),
            Namespace::Value => path.len() > 2 && !is_camel_case(last),
            Namespace::Macro => false,
        }
}

fn is_camel_case(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)
}
