//! The product of a monoid along the lattice path under a line.
//!
//! Once the slope is below 1, the path seen from the other axis is again such a path, with the two
//! steps and a and m swapped. Only its start and its end are set aside. So this runs as Euclid's
//! algorithm does, and its powers have logarithmic cost in all.
//!
//! Needs: `binary_power`, `modular`.

use super::binary_power::binary_power;
use super::modular::check_modulus;

/// Walks under a line: for each i below `n`, it steps `up` until its height is ⌊(a·i + b) / m⌋, and then
/// once `right`. It gives the product of the steps, in their order, by an associative `operation`.
/// Time: O(log(n·m·a·b)) operations, each on a true part of the path.
///
/// # Panics
/// If `m` is 0.
///
/// # Examples
/// ```
/// let [right, up, none] = ["R", "U", ""].map(String::from);
/// let path = ntlib::floor_product(4, 10, 6, 13, right, up, none, |a, b| a.clone() + b);
/// assert_eq!(path, "URRURUR");
/// ```
#[doc(alias("universal_euclid", "floor_monoid_product", "lattice_path", "wanneng_oujilide"))]
#[allow(clippy::too_many_arguments)]
#[track_caller]
pub fn floor_product<T: Clone>(
    n: u64,
    m: u64,
    a: u64,
    b: u64,
    mut right: T,
    mut up: T,
    identity: T,
    operation: impl Fn(&T, &T) -> T,
) -> T {
    check_modulus(m);
    if n == 0 {
        return identity;
    }
    let power = |step: &T, e: u64| binary_power(step.clone(), e, identity.clone(), &operation);
    let (mut start, mut end) = (operation(&power(&up, b / m), &right), identity.clone());
    // What is left is the path for i from 1 to n, with b below m.
    let (mut n, mut m, mut a, mut b) = (n - 1, m, a, b % m);
    while n > 0 {
        right = operation(&power(&up, a / m), &right);
        a %= m;
        let rows = ((u128::from(a) * u128::from(n) + u128::from(b)) / u128::from(m)) as u64;
        if rows == 0 {
            start = operation(&start, &power(&right, n));
            break;
        }
        let rights_before = |row: u64| {
            ((u128::from(m) * u128::from(row) - u128::from(b) - 1) / u128::from(a)) as u64
        };
        start = operation(&operation(&start, &power(&right, rights_before(1))), &up);
        end = operation(&power(&right, n - rights_before(rows)), &end);
        (n, m, a, b) = (rows - 1, a, m, (m - b - 1) % a);
        std::mem::swap(&mut right, &mut up);
    }
    operation(&start, &end)
}
