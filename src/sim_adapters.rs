//! Plugs the simulator into the traits that this crate adds to embedded-hal's. The simulator itself knows none of them.

use crate::flavour::flavoured;
use crate::interface::{DcsWrite, Direction, Header, Lanes, TwoWayPin};
use crate::sim::{self, Pin, Simulator};
use core::convert::Infallible;
use std::vec::Vec;

/// A simulated pin is an input and an output at once.
impl TwoWayPin for Pin {
    fn set_direction(&mut self, _: Direction) -> Result<(), Infallible> {
        Ok(())
    }
}

fn lanes(lanes: Lanes) -> sim::Lanes {
    match lanes {
        Lanes::One => sim::Lanes::One,
        Lanes::Two => sim::Lanes::Two,
        Lanes::Four => sim::Lanes::Four,
    }
}

/// Calls `send` with the phases that a peripheral would clock out for `header`.
fn with_phases(header: Option<Header>, data: (Lanes, &[u8]), send: impl FnOnce(&[(sim::Lanes, &[u8])])) {
    let bytes = header.map(|header| ([header.instruction], header.address_lanes, header.address.to_be_bytes()));
    let mut phases = Vec::new();
    if let Some((instruction, address_lanes, [_, address @ ..])) = &bytes {
        phases.extend([(sim::Lanes::One, &instruction[..]), (lanes(*address_lanes), &address[..])]);
    }
    phases.push((lanes(data.0), data.1));
    send(&phases);
}

flavoured!(
    impl MultiLaneSpi for Simulator {
        type Error = Infallible;

        async fn write(&mut self, header: Option<Header>, lanes: Lanes, data: &[u8]) -> Result<(), Infallible> {
            with_phases(header, (lanes, data), |phases| self.lane_frame(phases));
            Ok(())
        }
    }

    impl MultiLaneRead for Simulator {
        async fn read(&mut self, header: Header, reply: &mut [u8]) -> Result<(), Infallible> {
            with_phases(Some(header), (Lanes::One, &[]), |phases| self.lane_read(phases, 0, reply));
            Ok(())
        }
    }

    impl DsiHost for Simulator {
        type Error = Infallible;

        fn max_transfer(&self) -> usize {
            usize::MAX
        }

        async fn write_packet(&mut self, packet: DcsWrite, opcode: u8, parameters: &[u8]) -> Result<(), Infallible> {
            let padding: &[u8] = if packet == DcsWrite::NoParameter { &[0] } else { &[] };
            self.dsi_packet(packet as u8, &[&[opcode], parameters, padding].concat());
            Ok(())
        }
    }

    impl DsiRead for Simulator {
        async fn set_return_size(&mut self, bytes: u16) -> Result<(), Infallible> {
            self.dsi_packet(0x37, &bytes.to_le_bytes());
            Ok(())
        }

        async fn read_reply(&mut self, opcode: u8, reply: &mut [u8]) -> Result<(), Infallible> {
            let mut answer = self.dsi_packet(0x06, &[opcode, 0]).into_iter();
            reply.fill_with(|| answer.next().unwrap_or(0));
            Ok(())
        }
    }
);
