//! As much of an SDHC card in SPI mode as it takes to read a file.

use core::{cell::Cell, convert::Infallible};
use embedded_hal::{digital, spi};
use embedded_sdmmc::{TimeSource, Timestamp, embedded_sdmmc_types::sdcard::crc16};
use std::io::{self, Cursor, Write};
use std::{collections::VecDeque, rc::Rc};
use tft_panel::sim;

const BLOCK: usize = 512;
const FLOATING: u8 = 0xFF;

#[derive(Default)]
pub struct Card {
    image: Vec<u8>,
    selected: Rc<Cell<bool>>,
    clocks_unselected: u32,
    command: Vec<u8>,
    reply: VecDeque<u8>,
}

impl Card {
    /// A card with one FAT16 partition, and one file in that.
    pub fn holding(name: &str, contents: &[u8]) -> io::Result<Self> {
        const BLOCKS: u32 = 16_384;
        const FAT16: u8 = 0x06;

        let mut image = vec![0; BLOCK * (1 + BLOCKS as usize)];
        let (boot_record, partition) = image.split_at_mut(BLOCK);
        boot_record[450] = FAT16;
        boot_record[454..462].copy_from_slice([1, BLOCKS].map(u32::to_le_bytes).as_flattened());
        boot_record[510..].copy_from_slice(&[0x55, 0xAA]);
        let format = fatfs::FormatVolumeOptions::new().fat_type(fatfs::FatType::Fat16);
        fatfs::format_volume(Cursor::new(&mut *partition), format)?;
        let volume = fatfs::FileSystem::new(Cursor::new(partition), fatfs::FsOptions::new())?;
        volume.root_dir().create_file(name)?.write_all(contents)?;
        volume.unmount()?;
        Ok(Self { image, ..Self::default() })
    }

    /// Puts the card on a display's bus, and gives that and the card's CS.
    pub fn beside(self, display: sim::SpiBus) -> (Bus, ChipSelect) {
        let chip_select = ChipSelect(self.selected.clone());
        (Bus { card: self, display }, chip_select)
    }

    fn exchange(&mut self, byte: u8) -> u8 {
        if !self.selected.get() {
            self.clocks_unselected += 8;
            return FLOATING;
        }
        let answer = self.reply.pop_front().unwrap_or(FLOATING);
        if self.clocks_unselected >= 74 && (byte != FLOATING || !self.command.is_empty()) {
            self.command.push(byte);
        }
        if let [index, a, b, c, d, _crc] = self.command[..] {
            self.reply = self.answer(index & 0x3F, u32::from_be_bytes([a, b, c, d])).into();
            self.command.clear();
        }
        answer
    }

    fn answer(&self, command: u8, argument: u32) -> Vec<u8> {
        const READY: u8 = 0x00;
        const IDLE: u8 = 0x01;
        const START_OF_BLOCK: u8 = 0xFE;

        match command {
            0 | 55 | 59 => vec![IDLE],
            8 => vec![IDLE, 0x00, 0x00, 0x01, 0xAA],
            41 => vec![READY],
            58 => vec![READY, 0xC0, 0xFF, 0x80, 0x00],
            17 => {
                let block = &self.image[argument as usize * BLOCK..][..BLOCK];
                [&[READY, START_OF_BLOCK], block, &crc16(block).to_be_bytes()].concat()
            }
            _ => panic!("the card got CMD{command}"),
        }
    }
}

pub struct Bus {
    card: Card,
    display: sim::SpiBus,
}

impl spi::ErrorType for Bus {
    type Error = Infallible;
}

impl spi::SpiBus for Bus {
    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        self.display.transfer(read, write)?;
        for index in 0..read.len().max(write.len()) {
            let answer = self.card.exchange(write.get(index).copied().unwrap_or(FLOATING));
            if let Some(byte) = read.get_mut(index) {
                *byte &= answer;
            }
        }
        Ok(())
    }

    fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.transfer(words, &[])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        self.transfer(&mut [], words)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        let write = words.to_vec();
        self.transfer(words, &write)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

pub struct ChipSelect(Rc<Cell<bool>>);

impl digital::ErrorType for ChipSelect {
    type Error = Infallible;
}

impl digital::OutputPin for ChipSelect {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set(true);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set(false);
        Ok(())
    }
}

/// Nothing is written, so no file needs a date.
pub struct NoClock;

impl TimeSource for NoClock {
    fn get_timestamp(&self) -> Timestamp {
        Timestamp::from_fat(0, 0)
    }
}
