//! Tests that drive the real executable, with the real solver.

mod client;
mod command_line;
mod executable;
mod explanations;
mod incrementality;
mod marks;
mod programs;
mod projects;
mod server;
