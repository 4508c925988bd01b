//! Tests that drive the real executable, with the real solver.

mod adoption;
mod boot_files;
mod builds;
mod client;
mod command_line;
mod executable;
mod explanations;
mod features;
mod growth;
mod hsc;
mod incrementality;
#[cfg(unix)]
mod installation;
mod limits;
mod manual;
mod marks;
mod messages;
mod order;
mod packages;
mod panics;
mod preprocessor;
mod programs;
mod projects;
#[cfg(unix)]
mod provisional;
mod releases;
mod replay;
mod running;
mod server;
mod shapes;
mod silence;
#[cfg(unix)]
mod solvers;
mod spellings;
mod stages;
mod watch;
