//! Tests that drive the real executable, with the real solver.

mod client;
mod command_line;
mod executable;
mod explanations;
mod features;
mod incrementality;
mod manual;
mod marks;
mod messages;
mod programs;
mod projects;
mod running;
mod server;
