//! A DSI host. The chip ignores a packet that is cut short, so each arrives whole or not at all.

use super::{Done, Injected, attempt};
use crate::support::{Bench, Event};
use embassy_futures::block_on;
use tft_panel::interface::{AsyncDsiHost, AsyncDsiRead, DcsWrite, DsiHost, DsiRead};
use tft_panel::sim::Simulator;

pub struct DsiLink(pub Bench);

impl DsiLink {
    async fn packet(&self, data_type: u8, data: Vec<u8>, send: impl FnOnce(&mut Simulator)) -> Done {
        self.0.check_length(data.len());
        self.0.note(|| Event::Packet(data_type, data));
        self.0.pause().await;
        attempt(&self.0, || send(&mut self.0.sim.clone()))?;
        self.0.pause().await;
        Ok(())
    }
}

impl AsyncDsiHost for DsiLink {
    type Error = Injected;

    fn max_transfer(&self) -> usize {
        self.0.limit
    }

    async fn write_packet(&mut self, packet: DcsWrite, opcode: u8, parameters: &[u8]) -> Done {
        let data = [&[opcode], parameters].concat();
        self.packet(packet as u8, data, |sim| DsiHost::write_packet(sim, packet, opcode, parameters).unwrap()).await
    }
}

impl AsyncDsiRead for DsiLink {
    async fn set_return_size(&mut self, bytes: u16) -> Done {
        self.packet(0x37, bytes.to_le_bytes().into(), |sim| DsiRead::set_return_size(sim, bytes).unwrap()).await
    }

    async fn read_reply(&mut self, opcode: u8, reply: &mut [u8]) -> Done {
        self.packet(0x06, vec![opcode], |sim| DsiRead::read_reply(sim, opcode, reply).unwrap()).await
    }
}

impl DsiHost for DsiLink {
    type Error = Injected;

    fn max_transfer(&self) -> usize {
        self.0.limit
    }

    fn write_packet(&mut self, packet: DcsWrite, opcode: u8, parameters: &[u8]) -> Done {
        block_on(AsyncDsiHost::write_packet(self, packet, opcode, parameters))
    }
}

impl DsiRead for DsiLink {
    fn set_return_size(&mut self, bytes: u16) -> Done {
        block_on(AsyncDsiRead::set_return_size(self, bytes))
    }

    fn read_reply(&mut self, opcode: u8, reply: &mut [u8]) -> Done {
        block_on(AsyncDsiRead::read_reply(self, opcode, reply))
    }
}
